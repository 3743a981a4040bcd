@echo off
rem Windows has no exec, so the JVM stays and runs the plan itself.
setlocal
set "_jog_java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "_jog_java=%JAVA_HOME%\bin\java.exe"
if exist "%JOG_JAVA_HOME%\bin\java.exe" set "_jog_java=%JOG_JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "_jog_java=%~dp0..\runtime\bin\java.exe"
if "%_jog_java%"=="java" where /q java || (
  echo jog: error: there is no Java in JOG_JAVA_HOME, in JAVA_HOME or on PATH. Install Java 17 or later. 1>&2
  exit /b 2
)
rem A JVM skips the tuning flags that it does not know. None names a collector, which JOG_JAVA_OPTS may do.
"%_jog_java%" -XX:+IgnoreUnrecognizedVMOptions -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dfile.encoding=UTF-8 %JOG_JAVA_OPTS% -jar "%~dp0..\lib\jog.jar" %*
exit /b %ERRORLEVEL%
