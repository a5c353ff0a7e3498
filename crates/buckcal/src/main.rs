// With glibc's allocator, a large program takes a quarter longer to compile.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    buckcal::command_line()
}
