@echo off
rem Starts the LE Workbench that is installed beside this script.
setlocal DisableDelayedExpansion
set "LE_HOME=%~dp0"
set "LE_USAGE=le ide [--workspace DIR] [PATH]"
set "LE_WORKSPACE=%USERPROFILE%\le-workspace"
set LE_OPEN=

:argument
if "%~1" == "" goto check
if "%~1" == "-h" goto help
if "%~1" == "--help" goto help
if "%~1" == "--workspace" goto workspace
if defined LE_OPEN goto usage
if not exist "%~1" goto lost
set "LE_OPEN=%~f1"
shift
goto argument

:workspace
if "%~2" == "" goto usage
set "LE_WORKSPACE=%~f2"
shift
shift
goto argument

:check
call "%LE_HOME%lib\java.cmd"
if errorlevel 1 exit /b 2
pushd "%LE_HOME%plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "LE_LAUNCHER=%%j"
popd

:start
rem Java loses the letters of an argument that the system's code page lacks. So it takes LE_OPEN from the environment,
rem and the workspace by its short name if it cannot find a file there by the long one.
if not exist "%LE_WORKSPACE%\.metadata\le-open" mkdir "%LE_WORKSPACE%\.metadata\le-open"
type nul >"%LE_WORKSPACE%\.metadata\le-open\probe"
"%LE_JAVA%" "@%LE_WORKSPACE%\.metadata\le-open\probe" -version <nul >nul 2>&1
if %errorlevel% == 0 goto run
for %%w in ("%LE_WORKSPACE%") do set "LE_WORKSPACE=%%~sw"
"%LE_JAVA%" "@%LE_WORKSPACE%\.metadata\le-open\probe" -version <nul >nul 2>&1
if not %errorlevel% == 0 goto unusable

:run
set "LE_NEXT=%LE_WORKSPACE%\.metadata\le-open\next-workspace"
if exist "%LE_NEXT%" del "%LE_NEXT%"
rem To Java, a backslash before the closing quote would escape it.
"%LE_JAVA%" "-Dle.examples=%LE_HOME%examples" ^
    "-Dlog4j.configuration=file:/%LE_HOME:\=/%lib/log4j.properties" %LE_JAVA_OPTS% ^
    -jar "%LE_HOME%plugins\%LE_LAUNCHER%" -data "%LE_WORKSPACE:\=/%"

rem With these two, Eclipse asks to be started again. Switch Workspace has then left the folder in a file, in UTF-8.
if not %errorlevel% == 23 if not %errorlevel% == 24 exit /b %errorlevel%
if not exist "%LE_NEXT%" goto start
set LE_OPEN=
set LE_PAGE=
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "LE_PAGE=%%p"
chcp 65001 <nul >nul
set /p LE_WORKSPACE=<"%LE_NEXT%"
if defined LE_PAGE chcp %LE_PAGE% <nul >nul
goto start

:help
echo Usage: %LE_USAGE%
echo Opens the IDE on a file or a folder; with none, on the examples.
echo   --workspace DIR   Where the IDE keeps its projects and settings (default: le-workspace in your user folder).
echo Example: le ide controllers\Gripper.le
exit /b 0

:lost
>&2 echo le: cannot open "%~1": no such file or folder.
exit /b 2

:unusable
>&2 echo le: cannot use the workspace "%LE_WORKSPACE%": choose a writable one with no accents, with --workspace.
exit /b 2

:usage
>&2 echo le: wrong arguments. Usage: %LE_USAGE%
exit /b 2
