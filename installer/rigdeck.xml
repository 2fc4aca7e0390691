<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rigdeck-rig">
    <comment>Rigdeck rig</comment>
    <comment xml:lang="ja">Rigdeck の装置ファイル</comment>
    <sub-class-of type="application/json"/>
    <icon name="rigdeck"/>
    <glob pattern="*.rig"/>
  </mime-type>
</mime-info>
