@echo off
rem Runs Fredholm. JAVA_HOME picks the Java runtime, and JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion
set "FREDHOLM_JAVA=java.exe"
if defined JAVA_HOME set "FREDHOLM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%FREDHOLM_JAVA%" goto noJava

rem A class path could bring plugins that nobody asked for.
set CLASSPATH=
"%FREDHOLM_JAVA%" -XX:-UsePerfData "-Dfredholm.plugins=%~dp0..\plugins" %JAVA_OPTS% -p "%~dp0..\lib" -m io.fredholm.app/io.fredholm.app.Main %*
exit /b %ERRORLEVEL%

:noJava
echo error: there is no "%FREDHOLM_JAVA%"; install Java 17 or newer, and set JAVA_HOME to it 1>&2
exit /b 1
