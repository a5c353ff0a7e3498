//! The language server, through a real editor's client.

#![allow(
    clippy::disallowed_methods,
    clippy::panic,
    clippy::unwrap_used,
    reason = "tests"
)]

#[expect(dead_code, reason = "other tests use the rest")]
#[path = "../support/mod.rs"]
mod support;

use indoc::indoc;

use crate::support::{BUCKCAL, Folder, Ran};

#[test]
fn neovim_edits_a_program_with_the_language_server() {
    let folder = Folder::new();
    folder.write("session.lua", include_str!("session.lua"));
    folder.write(
        "my lib/tax.bc",
        "def double with_tax(double net) do\n    return net * 1.2;\nfed\n",
    );
    folder.write(
        "shop.bc",
        indoc! {"
            import 'my lib/tax.bc'
            mat shop:{2kg,3.5};
            colname(shop, {'Flour', 'Price'});
            disp '🧾 ' + money(with_tx(shop[1, 'Price']));
        "},
    );
    let mut neovim = folder.command(
        "nvim",
        &[
            "--headless",
            "--clean",
            "-n",
            "shop.bc",
            "-c",
            "luafile session.lua",
        ],
    );
    neovim.env("BUCKCAL", BUCKCAL);
    for place in ["XDG_CACHE_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"] {
        neovim.env(place, folder.path(".neovim"));
    }
    Ran::of(neovim, "").prints(indoc! {"
        diagnostic: unknown-function at with_tx
        fix: Write `with_tax`
        definition: tax.bc:1
        hover: Columns: `Flour(kg)`, `Price`
        completion: Flour Price
        signature: double with_tax(double net)
        symbols: shop
        exit: 0
    "});
    assert_eq!(
        folder.read("shop.bc"),
        indoc! {"
            import 'my lib/tax.bc'
            mat shop : {2kg, 3.5};
            colname(shop, {'Flour', 'Price'});
            disp '🧾 ' + money(gross(shop[1, 'Price']));
        "}
    );
    assert!(
        folder
            .read("my lib/tax.bc")
            .starts_with("def double gross(double net)")
    );
}
