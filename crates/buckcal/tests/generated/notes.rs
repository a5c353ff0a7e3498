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
