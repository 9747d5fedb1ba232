@echo off
rem Starts Keel. JAVA_HOME picks the Java, and KEEL_JAVA_OPTS adds to its options or overrides them.
rem docs/running.md gives the reason for each option. Keep the keel script in step.
setlocal
set "KEEL_HOME=%~dp0.."
set "KEEL_JAVA=java"
if defined JAVA_HOME set "KEEL_JAVA=%JAVA_HOME%\bin\java.exe"

"%KEEL_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo keel: no Java 17 or later was found; install one, or set JAVA_HOME 1>&2
  exit /b 1
)

rem A batch file splits --debug=PORT at the equals sign, so a number after --debug is the port.
set "KEEL_PORT="
set "KEEL_DEBUG="
if not "%~1"=="dev" goto run
:scan
shift
if "%~1"=="" goto scanned
if "%~1"=="--" goto scanned
set "KEEL_WORD=%~1"
if "%KEEL_WORD:~0,8%"=="--debug=" set "KEEL_PORT=%KEEL_WORD:~8%"
if not "%KEEL_WORD%"=="--debug" goto scan
set "KEEL_PORT=%~2"
if not defined KEEL_PORT set "KEEL_PORT=5005"
for /f "delims=0123456789" %%x in ("%KEEL_PORT%") do set "KEEL_PORT=5005"
goto scan
:scanned
if not defined KEEL_PORT goto run
"%KEEL_JAVA%" -XX:TieredStopAtLevel=1 -cp "%KEEL_HOME%\lib\*" dev.keel.tools.dev.DebugPort "%KEEL_PORT%"
if errorlevel 1 exit /b %ERRORLEVEL%
set "KEEL_DEBUG=-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:%KEEL_PORT%"

:run
"%KEEL_JAVA%" ^
  -XX:+UseG1GC -XX:+ExplicitGCInvokesConcurrent -XX:MaxTenuringThreshold=2 ^
  -Xms64m -XX:MaxNewSize=64m -XX:MaxRAMPercentage=50 -XX:-OmitStackTraceInFastThrow ^
  "-XX:ErrorFile=%TEMP%\keel-crash-%%p.log" ^
  --add-opens java.base/java.lang=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow %KEEL_DEBUG% %KEEL_JAVA_OPTS% ^
  -cp "%KEEL_HOME%\lib\*;%KEEL_HOME%\lib\natives\windows\*" dev.keel.cli.Main %*
exit /b %ERRORLEVEL%
