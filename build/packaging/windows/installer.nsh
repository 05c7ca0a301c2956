; What our installer does beyond electron-builder's own lines, which insert the two macros at the end.
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define RIC_HANDLER "{6F1C2B7E-93D4-4A58-B0C6-524943561E7A}"
!define RIC_CLASS_KEY "Software\Classes\CLSID\${RIC_HANDLER}"
!define RIC_THUMBNAIL_KEY "Software\Classes\.ric\ShellEx\{E357FCCD-A995-4576-B01F-234630154E96}"
!define RIC_ENVIRONMENT_KEY "SYSTEM\CurrentControlSet\Control\Session Manager\Environment"

; Takes our folder off the PATH, and appends ADDITION. NSIS cuts long strings short, so a PATH that it could not
; hold whole is left as it is.
!macro ricRewritePath ADDITION
  Push $0
  Push $1
  ReadRegStr $0 HKLM "${RIC_ENVIRONMENT_KEY}" "Path"
  StrLen $1 "$0;$INSTDIR\bin;;"
  IntOp $1 $1 + 1
  ${If} $0 == ""
  ${OrIf} $1 >= ${NSIS_MAX_STRLEN}
    DetailPrint "The PATH is too long to change. The ric command is in $INSTDIR\bin."
  ${Else}
    ${WordReplace} "$0;" ";$INSTDIR\bin;" ";" "+" $0
    StrCpy $0 $0 -1
    WriteRegExpandStr HKLM "${RIC_ENVIRONMENT_KEY}" "Path" "$0${ADDITION}"
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ${EndIf}
  Pop $1
  Pop $0
!macroend

; SHCNE_ASSOCCHANGED
!macro ricTellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

!macro customInstall
  SetRegView 64
  !insertmacro ricRewritePath ";$INSTDIR\bin"
  ; A package that was built without a compiler has no handler.
  ${If} ${FileExists} "$INSTDIR\ric-thumbnails.dll"
    WriteRegStr HKLM "${RIC_CLASS_KEY}" "" "RIC Viewer thumbnails"
    WriteRegStr HKLM "${RIC_CLASS_KEY}\InprocServer32" "" "$INSTDIR\ric-thumbnails.dll"
    WriteRegStr HKLM "${RIC_CLASS_KEY}\InprocServer32" "ThreadingModel" "Apartment"
    WriteRegStr HKLM "${RIC_THUMBNAIL_KEY}" "" "${RIC_HANDLER}"
    !insertmacro ricTellExplorer
  ${EndIf}
!macroend

!macro customUnInstall
  SetRegView 64
  !insertmacro ricRewritePath ""
  Push $0
  ; Another program may have taken the thumbnails over since.
  ReadRegStr $0 HKLM "${RIC_THUMBNAIL_KEY}" ""
  ${If} $0 == "${RIC_HANDLER}"
    DeleteRegKey HKLM "${RIC_THUMBNAIL_KEY}"
    DeleteRegKey /ifempty HKLM "Software\Classes\.ric\ShellEx"
  ${EndIf}
  Pop $0
  DeleteRegKey HKLM "${RIC_CLASS_KEY}"
  !insertmacro ricTellExplorer
  Delete /REBOOTOK "$INSTDIR\ric-thumbnails.dll"
!macroend
