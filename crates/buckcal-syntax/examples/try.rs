#![allow(clippy::all, clippy::unwrap_used)]
use buckcal_syntax::*;
fn main() {
    std::thread::Builder::new()
        .stack_size(512 << 20)
        .spawn(|| {
            let a: Vec<String> = std::env::args().collect();
            let t = std::fs::read_to_string(&a[2]).unwrap();
            if a[1] == "time" {
                for _ in 0..a[3].parse().unwrap() {
                    let s = std::time::Instant::now();
                    let r = parse(FileId(0), &t);
                    println!(
                        "{:?} {} {:?}",
                        s.elapsed(),
                        r.1.len(),
                        r.1.first().map(|d| &d.message)
                    );
                }
                return;
            }
            for p in t.split("\n====\n") {
                let (_, d) = parse(FileId(0), p);
                if a[1] == "all" || !d.is_empty() {
                    println!("> {}", p.replace('\n', "⏎"));
                }
                for d in d {
                    println!(
                        "     {} @{:?}: {} | {} {}",
                        d.code.name,
                        &p[d.primary.span.range()],
                        d.message,
                        d.help.unwrap_or_default(),
                        d.fix
                            .map(|f| {
                                let mut s = p.to_string();
                                for e in f.edits.iter().rev() {
                                    s.replace_range(e.span.range(), &e.replacement)
                                }
                                if parse(FileId(0), &s).1.is_empty() {
                                    "FIXOK".into()
                                } else {
                                    format!("FIX→{s:?}")
                                }
                            })
                            .unwrap_or_default()
                    );
                }
            }
        })
        .unwrap()
        .join()
        .unwrap()
}
