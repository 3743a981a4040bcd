defmodule GreetTest do
  use ExUnit.Case
  import ExUnit.CaptureIO

  test "greets by name" do
    assert capture_io(fn -> Mix.Tasks.Greet.run(["Ada"]) end) =~ "Ada"
  end
end
