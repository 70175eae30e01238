@echo off
rem Runs Proofload from its unpacked archive. Paths stay out of parenthesized blocks, which a ")" in them would end.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real status.
set "ERRORLEVEL="

set "proofload_java=java.exe"
if not defined JAVA_HOME goto choose
set "proofload_java=%JAVA_HOME:"=%\bin\java.exe"

:choose
set "proofload_jar=command-line.jar"
set "proofload_options=-XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRecursiveInlineLevel=0 -XX:MaxInlineLevel=9 -XX:InlineSmallCode=1000"
if not "%~1"=="serve" goto run
set "proofload_jar=quarkus-run.jar"
set "proofload_options="

:run
rem The dot keeps the folder's last backslash from escaping the quote.
"%proofload_java%" -XX:+DisplayVMOutputToStderr %proofload_options% %PROOFLOAD_JAVA_OPTIONS% "-Dproofload.home=%~dp0." -Dproofload.statusOffset=100 -jar "%~dp0program\%proofload_jar%" %*

rem Java ends with 1 if it cannot start, which would read as FAIL. So Proofload adds 100 to its own statuses.
set /a "proofload_status=%ERRORLEVEL% - 100"
if %proofload_status% geq 0 if %proofload_status% leq 4 exit /b %proofload_status%
>&2 echo proofload: Java ended without a result. Java 17 or later is needed; check JAVA_HOME and PROOFLOAD_JAVA_OPTIONS
exit /b 4
