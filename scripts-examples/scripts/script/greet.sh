#!/bin/sh
# Greet someone.

echo "Hello, ${1:-world}"
