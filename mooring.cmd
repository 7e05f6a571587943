@echo off
rem Runs Mooring from any folder. The launcher proper is in src\launcher; this finds a JDK for it.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if not exist "%~dp0target\launcher\mooring\launcher\Start.class" "%bin%javac" --release 11 -XDstringConcat=inline -d "%~dp0target\launcher" -sourcepath "%~dp0src\launcher\java" "%~dp0src\launcher\java\mooring\launcher\Start.java"
if not exist "%~dp0target\launcher\mooring\launcher\Start.class" (
  echo mooring: Mooring needs a full JDK, version 17 or later. Put one on the path or name it in JAVA_HOME. 1>&2
  exit /b 1
)
"%bin%java" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp "%~dp0target\launcher" mooring.launcher.Start %*
exit /b %errorlevel%
