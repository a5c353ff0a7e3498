fn main() -> std::process::ExitCode {
    buckcal::command_line()
}
