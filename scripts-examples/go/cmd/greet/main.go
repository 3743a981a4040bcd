package main

import (
	"fmt"
	"os"
)

func main() {
	fmt.Printf("Hello, %q\n", os.Args[1:])
}
