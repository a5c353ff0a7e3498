//! Large but ordinary programs, each past some limit of R's parser or stack.

use crate::run;

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(line).collect()
}

#[test]
fn nested_blocks_keep_break_return_and_their_lines() {
    let opening = numbered(30, |level| format!("if n >= {level} then\nfor true do\n"));
    let closing = "break;\nrof\nfi\n".repeat(30);
    let source = format!(
        "def int deep(int n) do\n{opening}if n = 30 then return 7; fi\nreturn 1 / (n - 31);\n{closing}return 0;\nfed\n\
         disp deep(29); disp deep(30); disp deep(31);\n"
    );
    let ran = run(&source);
    ran.expect(1, &["division by zero", "p.bc:63\n"]);
    assert_eq!(ran.stdout, "0\n7\n");
}

#[test]
fn sixty_nested_ifs() {
    let opening = numbered(60, |level| format!("if n > {level} then n : n + 1;\n"));
    run(&format!(
        "int n : 2;\n{opening}{}disp n;",
        "else n : 0; fi\n".repeat(60)
    ))
    .prints("62\n");
}

#[test]
fn nested_calls_brackets_and_conditional_values() {
    let nest = |open: &str, middle: &str, close: &str| {
        format!("disp {}{middle}{};\n", open.repeat(60), close.repeat(60))
    };
    let source = "def int up(int n) do return n + 1; fed\nint mat v : {2, 1}; double x : 1;\n"
        .to_owned()
        + &nest("up(", "0", ")")
        + &nest("1 - (", "x", ")")
        + &nest("v[", "1", "]")
        + &nest("if x > 0 then ", "5", " else 6 fi")
        + &nest("x > 0 and (", "true", ")")
        + &nest("x < 0 or not (", "x > 0", ")")
        + &nest("sum_row(", "{1; 2}", ")");
    run(&source).prints("60\n1\n1\n5\ntrue\ntrue\n    c1\nr1   3\n");
}

#[test]
fn a_thousand_elifs() {
    let arms = numbered(1000, |arm| {
        format!("elif 2000 / n = {arm} then return {arm};\n")
    });
    let values = numbered(1000, |arm| format!("elif n = {arm} then {arm} "));
    let source = format!(
        "def int pick(int n) do\nif n < 0 then return 0;\n{arms}else return -1; fi\nfed\n\
         int n : 999;\ndisp if n = 0 then 0 {values}else -1 fi;\n\
         disp pick(2); disp pick(1); disp pick(2000); disp pick(0);"
    );
    let ran = run(&source);
    ran.expect(1, &["zero", "p.bc:3\n"]);
    assert_eq!(ran.stdout, "999\n1000\n-1\n1\n");
}

#[test]
fn ten_thousand_terms() {
    let chain = |first: &str, link: &str| format!("{first}{}", link.repeat(9999));
    let source = format!(
        "int n : 1; double x : 0.5; mat m : {{1kg}};\ndisp {};\ndisp {};\ndisp strlen({});\ndisp {};\ndisp ({})[1];",
        chain("n", " + n"),
        chain("m[1]", " + x"),
        chain("'a'", " + 'b'"),
        chain("x > 0", " and m[1] > x"),
        chain("m", " + m"),
    );
    run(&source).prints("10000\n5000.5\n10000\ntrue\n10000\n");
}

#[test]
fn a_literal_of_fifty_thousand_rows() {
    let rows = numbered(49_999, |row| format!("{row}, 500g;\n"));
    let source = format!(
        "mat m : {{\n{rows}50000, 1kg}};\ndouble total; int i;\n\
         for i in range(1, rows(m)) do total : total + m[i, 1]; rof\ndisp total; disp m[50000, 2];"
    );
    run(&source).prints("1250025000\n1000\n");
}

#[test]
fn a_string_of_fifty_thousand_accented_letters() {
    let text = "é".repeat(50_000);
    run(&format!("string s : '{text}';\ndisp strlen(s); disp s;"))
        .prints(&format!("50000\n{text}\n"));
}

#[test]
fn ten_thousand_statements_keep_their_lines() {
    let source = format!(
        "int n;\n{}disp n;\ndisp 1 / (n - 10000);",
        "n : n + 1;\n".repeat(10_000)
    );
    let ran = run(&source);
    ran.expect(1, &["p.bc:10003"]);
    assert_eq!(ran.stdout, "10000\n");
}

#[test]
fn overloads_that_differ_in_their_thousandth_parameter() {
    let parameters: String = (1..1000).map(|at| format!("string mat p{at}, ")).collect();
    let arguments = "{}, ".repeat(999);
    run(&format!(
        "def show({parameters}int last) do disp last; fed
         def show({parameters}bool last) do disp not last; fed
         show({arguments}7);
         show({arguments}true);"
    ))
    .prints("7\nfalse\n");
}
