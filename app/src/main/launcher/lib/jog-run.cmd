@"%~dp0..\bin\jog.cmd" --as npm --jog-for-manager %*
