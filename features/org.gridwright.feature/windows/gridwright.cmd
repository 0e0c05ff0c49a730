@echo off
rem Starts Gridwright: the workbench with no command or with a study file, else the command line.
setlocal
set "product=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1 || (
  echo gridwright: Java is missing. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem Java 17 is the first to know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || (
  echo gridwright: Java is too old. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
for %%j in ("%product%\plugins\org.gridwright.launcher_*.jar") do set "launcher=%%~fj" & set "build=%%~nj"
for %%j in ("%product%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%~fj"
for %%j in ("%product%\plugins\org.eclipse.equinox.launcher_*.jar") do set "eclipse=%%~fj"
rem A cache belongs to one build in one place.
set "place=%~dp0"
set "cache=%LOCALAPPDATA%\gridwright\%build%\%place::=%."
set "options=-XX:+UseParallelGC -XX:MaxRAMPercentage=75 -XX:InitialRAMPercentage=3 -XX:MaxNewSize=256m"

if "%~1"=="" goto workbench
if /i "%~x1"==".gridwright" if "%~2"=="" goto workbench
"%java%" %options% %GRIDWRIGHT_JAVA_OPTIONS% -Djava.awt.headless=true -cp "%launcher%;%framework%" ^
  org.gridwright.launcher.internal.Launcher "%product%" "%cache%" %*
exit /b %errorlevel%

:workbench
start "" "%java%w" %options% %GRIDWRIGHT_JAVA_OPTIONS% "-Dgridwright.home=%product%" ^
  "-Dgridwright.examples=%product%\examples" -jar "%eclipse%" ^
  -configuration "%cache%\workbench" -data @noDefault -nosplash %*
