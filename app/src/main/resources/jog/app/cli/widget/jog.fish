# Alt-J opens jog's menu, and puts the picked line on the prompt. Load it with: jog --widget fish | source
function __jog_widget
    # To repaint, fish goes up to the prompt's first line. So the prompt is erased, and its
    # rows are made again below any message of jog's.
    set -l prompt (fish_prompt 2>/dev/null)
    set -l rows (math (count $prompt[2..]) + (commandline --line) - 1)
    string repeat --no-newline --count $rows \e\[A
    printf '\r\e[J'
    set -l picked (jog --pick | string collect)
    string repeat --no-newline --count $rows \n
    commandline --insert -- "$picked"
    commandline --function repaint
end
bind \ej __jog_widget
bind --mode insert \ej __jog_widget
