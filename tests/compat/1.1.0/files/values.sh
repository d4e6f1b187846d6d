# Text that needs care.
app_quote='say "hi" twice'
app_single="it's"
app_slash='C:\news\spool'
app_tab='a	b'
app_marks='a # b ; c // d'
app_unicode='café 😀'
app_blanks=' both ends '
app_empty=
app_lines='one
.two'
app_digits=007
app_word=yes
app_enabled=true # at the end
app_largest=9223372036854775807
app_exact=0.1000000000000000055511151231257827
app_zeros=1.10
app_hosts_0=alpha
app_hosts_1='b c'
