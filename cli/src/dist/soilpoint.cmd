@echo off
rem Runs soilpoint on Windows. JAVA_HOME chooses the Java, 17 or later; JAVA_OPTS is passed to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" %JAVA_OPTS% -jar "%~dp0lib\soilpoint.jar" %*
if %errorlevel% neq 9009 exit /b %errorlevel%
echo soilpoint: cannot find Java; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 2
