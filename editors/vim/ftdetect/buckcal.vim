" Vim takes .bc for the bc calculator, so this sets the type whatever it was.
autocmd BufNewFile,BufRead *.bc setlocal filetype=buckcal
