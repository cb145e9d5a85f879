@echo off
rem Sets LE_JAVA for the start scripts, and spells LE_HOME so that Java can read it; or says what to do and fails.
set LE_JAVA=java
if defined JAVA_HOME set "LE_JAVA=%JAVA_HOME%\bin\java"
rem A Java before 17 refuses -Xlog:async, and every later one takes it.
"%LE_JAVA%" "@%LE_HOME%lib\cli.options" -Xlog:async -version <nul >nul 2>&1
if %errorlevel% == 0 exit /b 0
"%LE_JAVA%" -Xlog:async -version <nul >nul 2>&1
if not %errorlevel% == 0 goto missing

rem Java gets its arguments in the system's code page, and loses any other letter. A short name has none of those.
for %%h in ("%LE_HOME%lib") do set "LE_HOME=%%~sdph"
"%LE_JAVA%" "@%LE_HOME%lib\cli.options" -version <nul >nul 2>&1
if %errorlevel% == 0 exit /b 0
>&2 echo le: Java cannot read "%LE_HOME%lib\cli.options": move le to a folder whose path has no accents.
exit /b 2

:missing
>&2 echo le: Java 17 or later is needed: install it, or set JAVA_HOME.
exit /b 2
