@echo off
rem Starts the game. KEEL_JAVA_OPTS adds to Java's options or overrides them.
setlocal DisableDelayedExpansion
set "GAME_HOME=%~dp0"
set "GAME_PROBLEM=The game's files are not beside this one. Unpack the whole archive first."
if not exist "%GAME_HOME%lib\keel-start.jar" goto fail

set "GAME_JAVA=%GAME_HOME%runtime\bin\java.exe"
if exist "%GAME_JAVA%" goto found
set "GAME_PROBLEM=This game needs Java @RELEASE@ or later. Install it, or set JAVA_HOME to it."
if not defined JAVA_HOME goto search
set "GAME_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%GAME_JAVA%" goto search
rem A Java that is too old cannot load the game's entry point.
"%GAME_JAVA%" --dry-run -jar "%GAME_HOME%lib\keel-start.jar" >nul 2>&1
if %ERRORLEVEL% equ 0 goto found
:search
set "GAME_JAVA=java.exe"
"%GAME_JAVA%" --dry-run -jar "%GAME_HOME%lib\keel-start.jar" >nul 2>&1
if %ERRORLEVEL% neq 0 goto fail

:found
set "GAME_OPTIONS=@OPTIONS@"
set GAME_JAR=-jar "%GAME_HOME%lib\keel-start.jar"

rem The first run notes which classes it loads, and archives them as it ends. Later runs start from
rem that archive. An empty one means that this Java cannot make any.
set "GAME_SHARING="
if not defined LOCALAPPDATA goto start
set "GAME_CACHE=%LOCALAPPDATA%\@SLUG@\class-data"
set "GAME_ARCHIVE=%GAME_CACHE%\@BUILD@-0.jsa"
if exist "%GAME_ARCHIVE%" goto share
mkdir "%GAME_CACHE%" >nul 2>&1
if not exist "%GAME_CACHE%" goto start
"%GAME_JAVA%" %GAME_OPTIONS% "-XX:ErrorFile=%TEMP%\keel-crash-%%p.log" ^
  "-Dkeel.classData=%GAME_ARCHIVE%" "-XX:DumpLoadedClassList=%GAME_CACHE%\%%p.classes" ^
  %KEEL_JAVA_OPTS% %GAME_JAR% %*
exit /b %ERRORLEVEL%

:share
for %%A in ("%GAME_ARCHIVE%") do if %%~zA equ 0 goto start
set GAME_SHARING=-Xlog:disable "-Dkeel.classData=%GAME_ARCHIVE%" "-XX:SharedArchiveFile=%GAME_ARCHIVE%"
:start
"%GAME_JAVA%" %GAME_OPTIONS% "-XX:ErrorFile=%TEMP%\keel-crash-%%p.log" ^
  %GAME_SHARING% %KEEL_JAVA_OPTS% %GAME_JAR% %*
exit /b %ERRORLEVEL%

:fail
echo %GAME_PROBLEM% 1>&2
rem A window that a double click opened closes when this ends. With no keyboard it does not wait.
timeout /t 30 >nul 2>&1
exit /b 1
