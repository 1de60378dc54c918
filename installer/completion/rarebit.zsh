#compdef rarebit rarebit-cli

local archive='_files -g "*.(#i)(rar|cbr|r[0-9][0-9]|[0-9][0-9][0-9]|rev|exe|sfx)(-.)"'

if [[ $service == rarebit ]]; then
  _arguments \
    '(- *)--help[show help]' '(- *)--version[show the version]' \
    '(--extract-to --test)--extract-here[extract beside each archive]' \
    '(--extract-here --test)--extract-to[ask where to extract]' \
    '(--extract-here --extract-to)--test[show the integrity report]' \
    "*:archive:$archive"
  return
fi

if (( CURRENT == 2 )); then
  local -a commands=('list:list the entries' 'info:show the properties' 'comment:print the comment'
    'test:decode and verify' 'extract:extract with paths' 'cat:write entries to standard output'
    'search:print the files that hold a text'
    'repair:write a repaired copy' 'mount:show as a read-only folder' 'doctor:say which protections are available')
  _describe command commands
  return
fi

local -a specs=(
  '--help[show help]' {-q,--quiet}'[print errors only]'
  '*'{-p,--password}'[a password to try]:password: '
  '*--password-file[passwords to try, one a line]:file:_files'
  '--encoding[code page of names]:code page:(UTF-8 CP437 CP850 CP1252 CP852 CP1250 CP866 CP1251 KOI8-R CP737 CP1253 CP857 CP1254 CP862 CP1255 CP720 CP1256 CP936 CP950 CP932 EUC-JP CP949)'
  '--threads[threads to use]:count: ' '--memory-limit[memory for dictionaries]:size: '
  '--no-quick-open[read every real header]' ":archive:$archive")
[[ $words[2] == (list|info|test|search) ]] && specs+=('--json[print JSON]')
[[ $words[2] == search ]] && specs+=(':text: ' '--match-case[tell upper from lower case]')
[[ $words[2] == (list|test|extract|cat|search) ]] && specs+=('*:entry: ')
[[ $words[2] == (extract|repair) ]] && specs+=({-C,--directory}'[where to write]:folder:_files -/')
[[ $words[2] == mount ]] && specs+=(':folder:_files -/' '--foreground[stay until it is unmounted]'
  '--allow-other[let other users read, under the modes shown]')
[[ $words[2] == extract ]] && specs+=('--overwrite[if a file exists]:rule:(ask always never rename)'
  '--flat[make no folders]' '--keep-broken[keep damaged files]' '--restore-owners[restore Unix owners]'
  '--outside-links[make symlinks that lead outside]' '--windows-names[use only names that FAT and NTFS accept]')
shift words
(( CURRENT-- ))
_arguments -s $specs
