; electron-builder's installer needs 32-bit plug-ins that it downloads. This one takes the same steps in the same order
; (see installSection.nsh, uninstaller.nsh and NsisTarget.js in app-builder-lib), around the lines in the file LINES.
Target amd64-unicode
SetCompress off
RequestExecutionLevel user
OutFile "${NAME}.exe"
!include FileFunc.nsh
!include "${LINES}"
!include "${TEMPLATES}/include/FileAssociation.nsh"

!define APP_INSTALLER_STORE_FILE "ric-viewer-updater\installer.exe"
!define USER_HOME "C:\Ученик\RIC Viewer"

Var appExe
Var installMode
Var updated
!define isUpdated '$updated == "yes"'

!macro start
  ${GetParameters} $R0
  ClearErrors
  ${GetOptions} $R0 "--updated" $R1
  ${IfNot} ${Errors}
    StrCpy $updated "yes"
  ${EndIf}
  ClearErrors
  ${GetOptions} $R0 "/allusers" $R1
  ${If} ${Errors}
    StrCpy $installMode "CurrentUser"
    StrCpy $INSTDIR "${USER_HOME}"
  ${Else}
    StrCpy $installMode "all"
    StrCpy $INSTDIR "C:\Program Files\RIC Viewer"
    SetShellVarContext all
  ${EndIf}
  InitPluginsDir
  ; Explorer's part: the handler that is installed stays loaded throughout.
  ReadRegStr $0 SHELL_CONTEXT "${RIC_CLASS_KEY}\InprocServer32" ""
  ${If} $0 != ""
    System::Call "kernel32::LoadLibraryW(w r0) p .r0"
    ${If} $0 == 0
      Abort
    ${EndIf}
  ${EndIf}
!macroend

!macro uninstallOldVersion FOLDER FLAGS
  ${If} ${FileExists} "${FOLDER}\uninstall.exe"
    CopyFiles /SILENT "${FOLDER}\uninstall.exe" "$PLUGINSDIR\old.exe"
    ExecWait '"$PLUGINSDIR\old.exe" ${FLAGS} --updated _?=${FOLDER}'
  ${EndIf}
!macroend

Section
  !insertmacro start
  StrCpy $appExe "$INSTDIR\RIC Viewer.exe"
  !insertmacro uninstallOldVersion $INSTDIR $R0
  ${If} $installMode == "all"
    !insertmacro uninstallOldVersion "${USER_HOME}" "/S /currentuser"
  ${EndIf}
  SetOutPath $INSTDIR
  File /r "${NAME}/*"
  SetShellVarContext current
  ${GetParent} "$LOCALAPPDATA\${APP_INSTALLER_STORE_FILE}" $0
  CreateDirectory $0
  CopyFiles /SILENT $EXEPATH "$LOCALAPPDATA\${APP_INSTALLER_STORE_FILE}"
  ${If} $installMode == "all"
    SetShellVarContext all
  ${EndIf}
  WriteUninstaller "$INSTDIR\uninstall.exe"
  !insertmacro APP_ASSOCIATE "ric" "${FILE_TYPE}" "NXT picture" "$appExe,0" "Open with RIC Viewer" "$appExe $\"%1$\""
  !insertmacro customInstall
SectionEnd

Section Uninstall
  !insertmacro start
  !insertmacro customUnInstall
  ${If} ${isUpdated}
    FindFirst $0 $1 "$INSTDIR\*.dll"
    FindClose $0
    Rename "$INSTDIR\$1" "$PLUGINSDIR\$1"
  ${EndIf}
  SetOutPath $TEMP
  RMDir /r $INSTDIR
  !insertmacro APP_UNASSOCIATE "ric" "${FILE_TYPE}"
SectionEnd
