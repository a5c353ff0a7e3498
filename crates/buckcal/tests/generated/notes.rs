//! What a program says on standard error although it succeeds.

use crate::run;
use crate::support::{Folder, Ran};

const TWO_SPELLINGS: &str = "\
def int kinds(string mat keys) do
    return rows(group_count(keys));
fed
string mat shops : {'Aldi'; 'ALDI'}; int i; int n;
for i in range(1, 2000) do
    n : n + rows(group_count(shops));
rof
disp kinds(shops);
disp kinds(rownames(group_count(shops)));
";

fn places(ran: &Ran) -> Vec<&str> {
    let notes = ran.expect(0, &[]).stderr.lines();
    notes
        .map(|note| note.split_once(": the keys").unwrap().0)
        .collect()
}

#[test]
fn a_doubt_is_noted_once_for_each_line() {
    let expected = [
        "note: p.bc:6",
        "note: p.bc:2, called from p.bc:8",
        "note: p.bc:9",
    ];
    assert_eq!(places(&run(TWO_SPELLINGS)), expected);

    let folder = Folder::new();
    folder.write("p.bc", TWO_SPELLINGS);
    let built = folder.buckcal(&["build", "--runtime", "shared", "p.bc"]);
    built.expect(0, &[]);
    let shared = Ran::of(folder.command("Rscript", &["p.R"]), "");
    assert_eq!(places(&shared), expected);
}

#[test]
fn a_doubt_has_its_line_at_the_prompt() {
    let prompt = Folder::new();
    let entries = "string mat shops : {'Aldi'; 'ALDI'}\ngroup_count(shops)\ngroup_count(shops)\n";
    let ran = Ran::of(prompt.command(crate::support::BUCKCAL, &["repl"]), entries);
    assert_eq!(places(&ran), ["note: <prompt>:2", "note: <prompt>:3"]);
}

#[test]
fn a_doubt_in_a_call_from_r_names_the_function() {
    let folder = Folder::new();
    folder.write("p.bc", TWO_SPELLINGS);
    folder.buckcal(&["build", "--lib", "p.bc"]).expect(0, &[]);
    let calls = "source('p.R'); for (i in 1:2) kinds(c('Aldi', 'ALDI'))";
    let ran = Ran::of(folder.command("Rscript", &["-e", calls]), "");
    assert_eq!(places(&ran), ["note: in kinds", "note: in kinds"]);
}

#[test]
fn strict_stops_at_a_doubt_but_not_at_what_was_done() {
    let folder = Folder::new();
    folder.write("t.csv", "My bank\n\nShop,Paid\nAldi,3.50\nALDI,4.10\n");
    folder.write(
        "p.bc",
        "string mat t : read_table('t.csv');\ndisp rows(t);\ndisp group_count(t[0, 1]);",
    );
    folder.buckcal(&["build", "p.bc"]).expect(0, &[]);
    let mut rscript = folder.command("Rscript", &["p.R"]);
    rscript.env("BUCKCAL_STRICT", "1");
    for ran in [
        folder.buckcal(&["run", "--strict", "p.bc"]),
        Ran::of(rscript, ""),
    ] {
        ran.expect(1, &["note: t.csv: skipped", "error: the keys", "at p.bc:3"]);
        assert_eq!(ran.stdout, "2\n");
    }
}

#[test]
fn doubts_stand_at_the_foot_of_a_report() {
    let folder = Folder::new();
    folder.write(
        "p.bc",
        "mat n : group_count({'<b>'; '<B>'});\nreport('p.html');\ndisp n;",
    );
    folder.buckcal(&["run", "p.bc"]).expect(0, &["note: "]);
    let page = folder.read("p.html");
    let foot = page.split_once("</table>").unwrap().1;
    assert!(foot.contains("Results to check") && foot.contains("p.bc:1: the keys"));
    assert!(foot.contains("&lt;b&gt;"), "{foot}");
}

#[test]
fn the_same_names_in_another_order_draw_one_note() {
    let tables = "mat plan : {950; 300}; mat spent : {280; 950}; int i;\n\
                  rowname(plan, {'Rent', 'Food'}); rowname(spent, {'Food', 'Rent'});\n";
    for (statements, printed) in [
        (
            "disp (plan - spent)[1]; disp (plan - spent)[2];",
            "670\n-650\n",
        ),
        ("plan[0, 1] : spent; disp plan[1];", "280\n"),
        (
            "mat wide : transpose(spent); plan[0, 0] : plan * wide; disp plan[1];",
            "266000\n",
        ),
        (
            "plan : addrows(plan, {5}, {'Tax'}); spent : addrows(spent, {7}, {'Gifts'}); disp (plan - spent)[3];",
            "-2\n",
        ),
        ("plan[0, 0] : plan - spent; disp plan[1];", "670\n"),
        (
            "for i in range(1, 600) do plan : colcat(plan, if i > 9 then spent else {0; 0} fi); rof disp cols(plan);",
            "601\n",
        ),
    ] {
        let ran = run(&format!("{tables}{statements}"));
        ran.expect(0, &["note: ", "'Rent' is paired with 'Food'"]);
        assert_eq!(
            (ran.stdout.as_str(), ran.stderr.lines().count()),
            (printed, 1)
        );
    }
    run(&format!(
        "{tables}disp (plan - spent[rownames(plan), 0])[2];"
    ))
    .prints("20\n");
}

#[test]
fn names_that_are_meant_to_differ_draw_none() {
    run("def turn(mat m) do m : m[{2, 1}, 0]; fed
         mat rent : {800; 820; 850; 900};
         rowname(rent, {'May', 'June', 'July', 'August'});
         disp (rent[range(2, 4), 0] - rent[range(1, 3), 0])[3];
         turn(rent[{1, 2}, 0]);
         disp rent['May'];")
    .prints("50\n800\n");
}
