; electron-builder's installer needs 32-bit plug-ins that it downloads. This one takes the same steps in the same order
; (see installSection.nsh and uninstaller.nsh in app-builder-lib), around the lines in the file LINES.
Target amd64-unicode
SetCompress off
RequestExecutionLevel user
OutFile "${NAME}.exe"
!include FileFunc.nsh
!include "${LINES}"
!include "${TEMPLATES}/include/FileAssociation.nsh"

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
    StrCpy $INSTDIR "C:\Ученик\RIC Viewer"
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

Section
  !insertmacro start
  ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    CopyFiles /SILENT "$INSTDIR\uninstall.exe" "$PLUGINSDIR\old.exe"
    ExecWait '"$PLUGINSDIR\old.exe" $R0 --updated _?=$INSTDIR'
  ${EndIf}
  SetOutPath $INSTDIR
  File /r "${NAME}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  !insertmacro APP_ASSOCIATE "ric" "NXT picture" "NXT picture" "" "Open" '"$INSTDIR\RIC Viewer.exe" "%1"'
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
  !insertmacro APP_UNASSOCIATE "ric" "NXT picture"
SectionEnd
