@echo off
rem Runs the LE command line that is installed beside this script.
setlocal DisableDelayedExpansion
set "LE_HOME=%~dp0"
if "%~1" == "ide" if exist "%LE_HOME%le-ide.cmd" goto ide

call "%LE_HOME%lib\java.cmd"
if errorlevel 1 exit /b 2

rem Of the consoles, only Windows Terminal is sure to understand colours.
if not defined WT_SESSION set NO_COLOR=1

rem The output is UTF-8. Without "<nul", chcp would swallow the command's input.
set LE_PAGE=
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "LE_PAGE=%%p"
if defined LE_PAGE chcp 65001 <nul >nul
"%LE_JAVA%" "@%LE_HOME%lib\cli.options" %LE_JAVA_OPTS% -jar "%LE_HOME%lib\le.jar" %*
set LE_STATUS=%errorlevel%
if defined LE_PAGE chcp %LE_PAGE% <nul >nul
exit /b %LE_STATUS%

:ide
"%LE_HOME%le-ide.cmd" %2 %3 %4 %5
