defmodule Greet.MixProject do
  use Mix.Project

  def project do
    [app: :greet, version: "0.1.0", aliases: aliases()]
  end

  defp aliases do
    [setup: ["compile", "greet newcomer"]]
  end
end
