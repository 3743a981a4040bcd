cmake_minimum_required(VERSION 3.21)
project(greeter C)

add_executable(greeter greeter.c)
add_custom_target(greet COMMAND greeter COMMENT "Run the program")

enable_testing()
add_test(NAME greets COMMAND greeter)
