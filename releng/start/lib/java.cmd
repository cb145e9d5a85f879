@echo off
rem Sets LE_JAVA for the start scripts, or says what to do and fails.
set LE_JAVA=java
if defined JAVA_HOME set "LE_JAVA=%JAVA_HOME%\bin\java"
rem A Java before 17 refuses this option, and every later one takes it.
"%LE_JAVA%" -Xlog:async -version <nul >nul 2>&1
if %errorlevel% == 0 exit /b 0
>&2 echo le: Java 17 or later is needed: install it, or set JAVA_HOME.
exit /b 2
