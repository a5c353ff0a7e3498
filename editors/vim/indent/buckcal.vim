if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal autoindent indentexpr=BuckcalIndent(v:lnum)
" The `;` puts back a line such as `first : 1;`, which moved when its `fi` was typed.
setlocal indentkeys=!^F,o,O,0),0],0},0=elif,0=else,0=fi,0=rof,0=fed,;
let b:undo_indent = 'setlocal autoindent< indentexpr< indentkeys<'

let s:opens = '\v<%(then|do|else)>|[({[]'
let s:closes = '\v<%(elif|else|fi|rof|fed)>|^\s*orf\s*$|[)}\]]'

" A line without its strings and its comment.
function! s:Code(number) abort
  return substitute(getline(a:number), '\v''%([^''\\]|\\.)*''?|#.*', '', 'g')
endfunction

function! s:Count(code, pattern) abort
  return len(split(a:code, a:pattern, 1)) - 1
endfunction

function! s:StartsByClosing(code) abort
  return a:code =~# '\v^\s*%(' . s:closes . ')'
endfunction

function! BuckcalIndent(number) abort
  let above = prevnonblank(a:number - 1)
  if above == 0
    return 0
  endif
  let code = s:Code(above)
  " The line above has already moved back for a closing word at its start.
  let steps = s:Count(code, s:opens) - s:Count(code, s:closes) + s:StartsByClosing(code)
  return max([0, indent(above) + shiftwidth() * (steps - s:StartsByClosing(s:Code(a:number)))])
endfunction
