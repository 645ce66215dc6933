@echo off
rem Runs Fairlift. JAVA_HOME picks the Java runtime, and JAVA_OPTS adds options to it.
rem It uses no blocks, which a bracket in a path such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0..\lib\quarkus-run.jar"
if not exist "%jar%" goto incomplete
rem Quarkus takes a + in its own path for a space.
if not "%jar:+=%"=="%jar%" goto plus

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" -fullversion >nul 2>&1
if not "%errorlevel%"=="0" goto missing

rem The answer is like: openjdk full version "17.0.15+6". Java 8 and older begin with 1.
set "version="
for /f "tokens=4" %%v in ('call "%%java%%" -fullversion 2^>^&1') do set "version=%%~v"
set "major=0"
for /f "delims=.+-_" %%v in ("%version%") do set "major=%%v"
if %major% LSS 17 goto old

set "options=-XX:MaxRAMPercentage=50 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8"
if %major% GEQ 24 set "options=%options% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"

rem The console shows UTF-8 while Fairlift runs. Left to itself, chcp would swallow standard input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" %options% "-Dfairlift.command=%~0" %JAVA_OPTS% -jar "%jar%" %*
set "code=%errorlevel%"
if defined page chcp %page% <nul >nul 2>&1
exit /b %code%

:incomplete
>&2 echo fairlift: "%jar%" is missing. Unpack the whole archive.
exit /b 1

:plus
>&2 echo fairlift: cannot run from "%~dp0". Move Fairlift to a path without +.
exit /b 1

:missing
>&2 echo fairlift: "%java%" was not found, or does not run.
goto advice

:old
>&2 echo fairlift: "%java%" is Java %version%, which is too old.

:advice
>&2 echo Install Java 17 or later, or set JAVA_HOME to the folder that has it.
exit /b 1
