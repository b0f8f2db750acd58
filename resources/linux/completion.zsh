#compdef stillcut-cli
# Completes the commands and flags of stillcut-cli in Zsh. They are read from the program's own help.

local -a offers
if ((CURRENT == 2)); then
    offers=(${(f)"$(${~words[1]} --help 2>/dev/null | sed -n 's/^  \([a-z]*\)  */\1:/p')"})
    _describe command offers
elif [[ $PREFIX == -* ]]; then
    offers=(${(f)"$(${~words[1]} $words[2] --help 2>/dev/null | sed -n 's/^  \(-., \)\{0,1\}\(--[a-z0-9-]*\).*/\2/p')"})
    compadd -a offers
else
    _files
fi
