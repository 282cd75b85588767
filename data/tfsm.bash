# shellcheck shell=bash
# Completion for tfsm and tfsm-editor. The options come from --help.

_tfsm() {
  local cur prev words cword split choices
  _init_completion -s || return

  case $prev in
    --to) choices='tfsm dot mermaid csv uppaal tchecker guards timeouts' ;;
    --view) choices='machine abstraction automaton' ;;
    --style) choices='plain compact compact-full compact-short' ;;
    --page) choices='draw abstraction compare test' ;;
    --limit | --until | --scale | --hide-input | --hide-output | --around | --extra | --step | --timeout) return ;;
    *)
      if [[ $1 != *tfsm-editor && $cword -eq 1 ]]; then
        choices='check run abstract refine intersect equiv diff minimize convert render suite score test serve
          --help --version'
      elif [[ $cur == -* && $split == false ]]; then
        choices=$(LC_ALL=C "$1" "${words[1]##-*}" --help 2>/dev/null | grep -oE -- ' --[a-z][a-z-]*')
      else
        _filedir
        return
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$cur")
}

complete -F _tfsm tfsm tfsm-editor
