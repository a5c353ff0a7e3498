//! `buckcal repl`, on piped input.

use indoc::indoc;

use crate::folder_with;
use crate::support::{Folder, Ran, assert_same};

fn run_repl(typed: &str) -> Ran {
    Folder::new().buckcal_with_input(&["repl"], typed)
}

/// Checks the output, and that there is one error for each of `errors`, in which it is found.
#[track_caller]
fn assert_errors(ran: &Ran, stdout: &str, errors: &[&str]) {
    assert_same("the output", stdout, &ran.expect(0, errors).stdout);
    let count = ran
        .stderr
        .lines()
        .filter(|line| line.starts_with("error"))
        .count();
    assert_eq!(count, errors.len(), "{}", ran.stderr);
}

#[test]
fn each_entry_runs_once_and_a_bare_value_is_printed() {
    let typed = indoc! {"
        def int noisy(int n) do disp 'ran'; return n; fed
        int x : noisy(5)
        x * 2 # a comment

        x : x + 1; x;
        x = 6
        if x > 1 then 'é' else 'e' fi
        mat m : {1kg}
        m[1, 1] : {500g}
        m
        quit
        'never'
    "};
    let stdout = "ran\n10\n6\ntrue\né\nm:\n    c1(kg)\nr1    0.50\n";
    assert_errors(&run_repl(typed), stdout, &[]);
}

#[test]
fn a_newcomer_gets_help_and_a_hint_about_storing() {
    let ran = run_repl("help\nint x\nx = 6\ndisp x = 7\n");
    ran.expect(0, &["declares a variable", "`x : 6`"]);
    assert_same("the output", "false\nfalse\n", &ran.stdout);
    assert_eq!(ran.stderr.matches("hint:").count(), 1);
}

#[test]
fn help_describes_a_library_function_however_it_is_asked() {
    let entry = run_repl("help pmt\n");
    let form = "double pmt(double rate, double n, double pv)\n";
    assert_errors(entry.expect(0, &[form, "payment", "Example:\n  "]), "", &[]);
    for typed in ["help PMT;", "help(pmt)", "  help pmt()  # the loan"] {
        assert_eq!(run_repl(typed), entry, "{typed}");
    }
    run_repl("help map\n").expect(0, &["map(m, f)", "each cell"]);
    run_repl("help sort\n").expect(0, &["string mat sort(", "table sort("]);
}

#[test]
fn help_says_what_to_write_for_a_name_that_the_library_lacks() {
    let ran = run_repl("help sumif\nhelp edate\nhelp pivto\nhelp if\n7\n");
    let advice = ["sum(filter(", "help add_months", "help pivot", "`if`"];
    assert_errors(ran.expect(0, &advice), "7\n", &[]);
}

#[test]
fn an_equals_sign_after_a_new_name_is_taken_for_a_declaration() {
    let ran = run_repl("x = 5\nconst int y : 2\ny = 2\n");
    assert_errors(
        ran.expect(0, &["`double x : 5;`"]),
        "true\n",
        &["no variable `x`"],
    );
}

#[test]
fn a_program_may_use_the_name_help() {
    run_repl("def int help(int n) do return n + 1; fed\nint x : 4\nhelp(x)\n").prints("5\n");
}

#[test]
fn a_percentage_does_not_swallow_the_next_line() {
    let ran = run_repl("80 * 15%\n7\ndouble tip : 15% # of the bill\n8\n17 %\n5\n");
    assert_errors(&ran, "7\n8\n2\n", &["0.05", "remainder"]);
}

#[test]
fn a_lost_fraction_draws_one_warning() {
    let ran = run_repl("1200 * (1 + 5 / 100)\nint n : 7\nmoney(n / 2)\nn / 2\n");
    ran.expect(0, &["5.0 / 100", "n / 2.0"]);
    assert_same("the output", "1200\n3.00\n3\n", &ran.stdout);
    assert_eq!(ran.stderr.matches("warning").count(), 2, "{}", ran.stderr);
}

#[test]
fn an_entry_continues_until_it_is_complete() {
    let typed = indoc! {"
        def int twice(int n)
        do
            # Blank lines do not end it.

            return n * 2;
        fed
        twice({1, 2;
               3, 4}[2,
               1]) +
            1
        if twice(1) = 2
        then disp 'yes';
        fi
        disp (1;
        8
        for true do
    "};
    assert_errors(
        &run_repl(typed),
        "7\nyes\n8\n",
        &["<prompt>:14:6", "<prompt>:16:1"],
    );
}

#[test]
fn a_failure_keeps_the_variables_and_declares_nothing() {
    let typed = indoc! {"
        int i; int total
        def int share(int n) do
            return 6 / n;
        fed
        for i in range(1, 9) do total : total + share(3 - i); rof disp 'never'
        total
        int half_made : share(0)
        half_made
        string total : string_of_int(share(0))
        for i in range(1, 0) do ; rof
        total + i
    "};
    let errors = [
        "at <prompt>:3\n  at <prompt>:5",
        "at <prompt>:7",
        "no variable `half_made`",
        "at <prompt>:9",
    ];
    assert_errors(&run_repl(typed), "9\n12\n", &errors);
}

#[test]
fn a_name_can_be_declared_again() {
    let typed = indoc! {"
        int x : 1
        string x : string_of_int(x + 1) + '!'
        x
        const double vat : 0.2
        def double tax(double net) do return net * vat; fed
        def double gross(double net) do return net + tax(net); fed
        const double vat : 0.1
        gross(100)
        def double tax(double net) do return 1; fed
        def string tax(string s) do return s; fed
        def string tax(double net) do return 'breaks gross'; fed
        gross(100); tax('other')
    "};
    assert_errors(&run_repl(typed), "2!\n110\n101\nother\n", &["<prompt>:6:"]);
}

#[test]
fn functions_may_call_each_other_and_change_their_arguments() {
    let typed = indoc! {"
        bool odd(int)
        def bool even(int n) do return n = 0 or odd(n - 1); fed
        def bool odd(int n) do return n != 0 and even(n - 1); fed
        even(10)
        def int both(int mat a, int mat b) do a[1] : a[1] + 1; return b[1]; fed
        int mat both : {1}
        both(both, both); both[1]
        int lowest : -2147483648
        lowest + 1
    "};
    run_repl(typed).prints("true\n2\n2\n-2147483647\n");
}

#[test]
fn an_import_brings_functions_and_runs_nothing() {
    let folder = folder_with(&[(
        "tax.bc",
        "disp 'never';\ndef int tax(int n) do\n    return 100 / n;\nfed\n",
    )]);
    let ran = folder.buckcal_with_input(
        &["repl"],
        "import absent\nimport tax\nimport tax; tax(4)\ntax(0)\n",
    );
    assert_errors(&ran, "25\n", &["absent.bc", "at tax.bc:3\n  at <prompt>:4"]);
}

#[test]
fn input_takes_the_next_line_and_a_table_cannot() {
    let typed = "string name : input('')\nZoë\nname + '!'\nread_table('-')\ninput('')\n";
    assert_errors(
        &run_repl(typed),
        "Zoë!\n",
        &["standard input", "at <prompt>:5"],
    );
}

#[test]
fn a_report_lasts_until_the_end() {
    let folder = Folder::new();
    let ran = folder.buckcal_with_input(
        &["repl"],
        "report('page.html', 'Title')\n1000 + 1\n1 / 0\n1000 + 2\n",
    );
    assert_errors(&ran, "1001\n1002\n", &["zero"]);
    let page = folder.read("page.html");
    assert!(page.contains("<p>1001</p>") && page.contains("<p>1002</p>"));
}

#[test]
fn a_mistake_is_worded_as_in_a_file() {
    let typed = indoc! {"
        mat m : {1}

        m[Rent]
        AVERAGE(m)
        disp 'never'; string m : 'a' & 'b'
        m[1]
    "};
    let errors = [
        "no variable `Rent`",
        "no function `AVERAGE`",
        "joined with `+`",
    ];
    let ran = run_repl(typed);
    assert_errors(&ran, "1\n", &errors);
    ran.expect(0, &["<prompt>:3:3", "<prompt>:4:1", "<prompt>:5:30"]);
}

#[test]
fn a_variable_and_a_constant_can_replace_each_other() {
    let typed = indoc! {"
        double vat : 5
        const double base : 0.1
        const double vat : base * 2
        vat * 100
        double base : 3
        base
        double vat : vat + 1
        vat
    "};
    assert_errors(
        &run_repl(typed),
        "20\n0.1\n1.2\n",
        &["`base` is a constant"],
    );
}

#[test]
fn a_function_with_comments_among_its_parameters_can_be_replaced() {
    let define =
        |result| format!("def int f(int a, # first\n int mat b) do return {result}; fed\n");
    run_repl(&format!("{}{}f(1, {{2}})\n", define("a"), define("b[1]"))).prints("2\n");
}

#[test]
fn a_cell_from_an_earlier_entry_needs_its_mark_and_written_text_does_not() {
    let folder = Folder::new();
    folder.write("rent.csv", "Item;Amount\nflat;1.200\n");
    let typed = indoc! {"
        string cell : read_table('rent.csv')[1, 2]
        numbers('1.200')
        numbers(cell)
    "};
    let ran = folder.buckcal_with_input(&["repl"], typed);
    assert_errors(&ran, "1.2\n", &["decimal mark"]);
}

#[test]
fn money_dates_and_tables_last_from_entry_to_entry() {
    let typed = indoc! {"
        money fee : 0.10
        fee * 3
        date due : '2026-01-31'
        due + 1
        table {
            string item from 'What',
            money price
        } bill : {'Tea', 4.20}
        bill : addrows(bill, {'Jam', fee})
        money bill.double_price : bill.price * 2
        int bill.never : 1 / (rows(bill) - 2)
        bill.never
        bill.
        date bill.never : due
        table bill : sort(bill, 'price')
        bill.price[1] : 0.15
        with_total(bill, 'price')
    "};
    let stdout = indoc! {"
        0.30
        2026-02-01
        What   Price  Double price  Never
        Jam     0.15          0.20  2026-01-31
        Tea     4.20          8.40  2026-01-31
        Total   4.35
    "};
    let errors = ["at <prompt>:11", "no column `never`", "<prompt>:13:5"];
    assert_errors(&run_repl(typed), stdout, &errors);
}

#[test]
fn a_table_keeps_its_headings_and_defaults_for_a_later_read() {
    let folder = folder_with(&[("t.csv", "It's,B,C,D,E\n,,,,x\n")]);
    let typed = indoc! {r"
        table {money a from 'It\'s' : -1.5, date x from 2 : '2026-03-01', double c : 1e-3, string d : '?'} t
        t : read_table('t.csv')
        t.a[1]; t.x[1]; t.c[1]; t.d[1]
    "};
    let ran = folder.buckcal_with_input(&["repl"], typed);
    ran.prints("-1.50\n2026-03-01\n0.001\n?\n");
}

#[test]
fn a_function_of_a_table_can_be_defined_again() {
    let typed = indoc! {"
        def money spent(table {money amount} t) do return sum(t.amount); fed
        def money twice(table {money amount} t) do return spent(t) * 2; fed
        def money spent(table {  # now the largest
            money amount
        } t) do return max(t.amount); fed
        twice({1; 2})
        def show(date d) do disp d; fed
        int kept : 5
        show(date)
        kept
        date date : '2026-05-06'
        show(date)
        1 / (kept - 5)
    "};
    assert_errors(
        &run_repl(typed),
        "4.00\n5\n2026-05-06\n",
        &["at <prompt>:13"],
    );
}

#[test]
fn the_decimals_of_money_are_fixed_once_some_is_stored() {
    let typed = indoc! {"
        const int money_decimals : 3
        money_of_double(1.5)
        const int money_decimals : 2
        money_of_double(1.5)
        const int money_decimals : 0
        table {money fare} trips : {700}
        const int money_decimals : 2
        int money_decimals : 1
        const int money_decimals : 0
        sum(trips.fare)
    "};
    let errors = ["`money_decimals` must stay 0"; 2];
    assert_errors(&run_repl(typed), "1.500\n1.50\n700\n", &errors);
    let late = run_repl("money m : 1\nconst int money_decimals : 0\nm\n");
    assert_errors(&late, "1.00\n", &["must stay 2"]);
}
