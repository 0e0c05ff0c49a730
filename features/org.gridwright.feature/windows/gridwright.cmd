@echo off
rem Starts Gridwright: the workbench with no command or with a study file, else the command line.
rem It keeps to what Wine's cmd understands too, so that releng/check-windows can run it.
setlocal DisableDelayedExpansion
set "product=%~dp0."
set "java=java"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java"

rem The jars' names hold their versions. Unlike cd, pushd also enters a network share.
pushd "%product%\plugins"
if errorlevel 1 goto incomplete
set "build="
for %%j in (org.gridwright.launcher_*.jar) do set "build=%%~nj"
for %%j in (org.eclipse.osgi_*.jar) do set "framework=%%~nxj"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "eclipse=%%~nxj"
for %%j in (com.sun.jna_*.jar) do set "jna=%%~nxj"
popd
if not defined build goto incomplete

rem A cache belongs to one build in one place.
set "place=%~dp0"
set "cache=%LOCALAPPDATA%\gridwright\%build%\%place::=%."
rem Java finds jars and libraries only by names within the system's code page, as short names are.
set "native=%LOCALAPPDATA%\gridwright\native"
if not exist "%native%" mkdir "%native%" 2>nul
if not exist "%native%" set "native=%TEMP%"
for %%d in ("%native%") do set "native=%%~sd"
for %%d in ("%product%\plugins") do set "plugins=%%~sd"
set "jars=%plugins%\%build%.jar;%plugins%\%jna%"

rem Java refuses two collectors, so ours gives way to one that the user has chosen anywhere.
rem Each trial only loads our main class.
set "options=-XX:MaxRAMPercentage=75 -XX:InitialRAMPercentage=3 -XX:MaxNewSize=256m -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:C1MaxInlineSize=10 -XX:Tier3DelayOn=50 -XX:Tier3BackEdgeThreshold=10000 -XX:Tier4BackEdgeThreshold=1600000 -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=24000 -XX:Tier4CompileThreshold=600000 -XX:-UsePerfData -Xlog:disable"
set "main=org.gridwright.launcher.internal"
set "collector=-XX:+UseParallelGC"
"%java%" %collector% %GRIDWRIGHT_JAVA_OPTIONS% -cp "%jars%" --dry-run %main%.WindowLauncher >nul 2>&1
if "%errorlevel%"=="0" goto start
set "collector="
"%java%" %GRIDWRIGHT_JAVA_OPTIONS% -cp "%jars%" --dry-run %main%.WindowLauncher >nul 2>&1
if not "%errorlevel%"=="0" goto diagnose

:start
if "%~1"=="" goto workbench
if /i "%~x1"==".gridwright" if "%~2"=="" goto workbench
"%java%" %collector% %options% "-Djna.tmpdir=%native%" %GRIDWRIGHT_JAVA_OPTIONS% -cp "%jars%;%plugins%\%framework%" %main%.Launcher "%product%" "%cache%" %*
exit /b %errorlevel%

:workbench
start "" "%java%w" %collector% %options% "-Djna.tmpdir=%native%" %GRIDWRIGHT_JAVA_OPTIONS% -cp "%jars%;%plugins%\%eclipse%" %main%.WindowLauncher "%product%" "%cache%" %*
exit /b %errorlevel%

:diagnose
"%java%" -version >nul 2>&1
if not "%errorlevel%"=="0" goto missing
rem Java 17 is the first to know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not "%errorlevel%"=="0" goto old
"%java%" -cp "%jars%" --dry-run %main%.WindowLauncher >nul 2>&1
if not "%errorlevel%"=="0" goto unreadable
echo gridwright: Java refuses GRIDWRIGHT_JAVA_OPTIONS: 1>&2
"%java%" %GRIDWRIGHT_JAVA_OPTIONS% -version 1>&2
exit /b 1

:missing
echo gridwright: Java is missing, or does not run. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:old
echo gridwright: Java is too old. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:unreadable
echo gridwright: Java cannot read this folder's path. It has a semicolon, or letters that the system's code page lacks. 1>&2
echo Move Gridwright to a folder with a plain name. 1>&2
exit /b 1

:incomplete
echo gridwright: The folder plugins is missing or incomplete. Unpack the whole archive first. 1>&2
exit /b 1
