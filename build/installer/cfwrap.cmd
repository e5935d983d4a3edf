@echo off
rem The command line of an installed app on Windows. It has a Node of its own, since Electron cannot read a console.
"%~dp0node.exe" "%~dp0..\app.asar.unpacked\dist\cli\cfwrap.js" %*
exit /b %ERRORLEVEL%
