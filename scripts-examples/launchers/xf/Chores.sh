echo "chore $1"
