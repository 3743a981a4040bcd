# Tab completion for jog. Load it with: jog --completion fish | source
function __jog_complete
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    for line in ($words[1] --complete $words[2..] 2>/dev/null)
        if test -z "$line"
            __fish_complete_path $current
        else if not string match -q -- '-*' $line; or string match -q -- '-*' $current
            printf '%s\n' $line
        end
    end
end
complete -c jog -f -k -a '(__jog_complete)'
