# The simple format: values are commands; maps and "a:b" keys make submenus.
notes:
  today: date +%A
  count:
    files: ls | wc -l
    words: wc -w < jog.simple.yml
  "show:first": head -n 1 jog.simple.yml
