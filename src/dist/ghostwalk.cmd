@echo off
rem Runs Ghostwalk from the release archive. JAVA_HOME chooses the JDK, and JAVA_OPTS passes options.
setlocal
set "GHOSTWALK_JAVA=java"
if defined JAVA_HOME set "GHOSTWALK_JAVA=%JAVA_HOME%\bin\java"
"%GHOSTWALK_JAVA%" -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0lib\*" org.ghostwalk.cli.Main %*
exit /b %ERRORLEVEL%
