if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:# commentstring=#\ %s expandtab shiftwidth=4 softtabstop=4 suffixesadd=.bc
let b:match_words = '\<if\>:\<elif\>:\<else\>:\<fi\>,\<for\>:\<rof\>,\<def\>:\<fed\>'
let b:undo_ftplugin = 'setlocal comments< commentstring< expandtab< shiftwidth< softtabstop<'
      \ . ' suffixesadd< | unlet! b:match_words'
