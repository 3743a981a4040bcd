defmodule Mix.Tasks.Greet do
  use Mix.Task

  @shortdoc "Greet someone"
  def run(names), do: IO.puts("Hello, #{inspect(names)}")
end
