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

"%KEEL_JAVA%" ^
  -XX:+UseG1GC -XX:+ExplicitGCInvokesConcurrent -XX:MaxTenuringThreshold=2 ^
  -Xms64m -XX:MaxNewSize=64m -XX:MaxRAMPercentage=50 -XX:-OmitStackTraceInFastThrow ^
  "-XX:ErrorFile=%TEMP%\keel-crash-%%p.log" ^
  --add-opens java.base/java.lang=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow %KEEL_JAVA_OPTS% ^
  -cp "%KEEL_HOME%\lib\*;%KEEL_HOME%\lib\natives\windows\*" dev.keel.cli.Main %*
exit /b %ERRORLEVEL%
