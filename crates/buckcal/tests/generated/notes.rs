//! What a program says on standard error although it succeeds.

use crate::run;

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
        ran.expect(0, &["note: ", "'Rent' meets 'Food'"]);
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
