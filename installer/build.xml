<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the application's jar with a Java runtime, for the system that this runs on. See docs/installing.md. -->
<project name="installer" default="all" xmlns:if="ant:if">
  <property name="jar" location="../app/target/hhda.jar"/>
  <property name="work" location="target/work"/>
  <property name="dist" location="target/dist"/>
  <property name="jdk.bin" location="${java.home}/bin"/>
  <property name="title" value="HHDA Workbench"/>
  <property name="deb.maintainer" value="HHDA Workbench"/>

  <condition property="on.windows"><os family="windows"/></condition>
  <condition property="on.macos"><os family="mac"/></condition>
  <condition property="on.linux"><os name="Linux"/></condition>
  <condition property="arch" value="x64" else="${os.arch}">
    <matches string="${os.arch}" pattern="^(amd64|x86_64)$"/>
  </condition>

  <presetdef name="run"><exec failonerror="true" logError="true"/></presetdef>

  <macrodef name="app-image">
    <attribute name="version"/>
    <attribute name="icon"/>
    <element name="options" implicit="true" optional="true"/>
    <sequential>
      <run executable="${jdk.bin}/jpackage">
        <arg line="--type app-image --main-jar hhda.jar --app-version @{version}"/>
        <arg value="--name"/><arg value="${title}"/>
        <arg value="--vendor"/><arg value="${title}"/>
        <arg value="--description"/><arg value="${title}"/>
        <arg value="--icon"/><arg file="@{icon}"/>
        <arg value="--input"/><arg file="${work}/input"/>
        <arg value="--runtime-image"/><arg file="${work}/runtime"/>
        <arg value="--dest"/><arg file="${work}/image"/>
        <arg value="--add-launcher"/><arg value="hhda=${basedir}/console.properties"/>
        <arg line="--java-options --enable-native-access=ALL-UNNAMED"/>
        <options/>
      </run>
    </sequential>
  </macrodef>

  <target name="all" depends="linux, windows, macos">
    <fail message="Packages can be built only on Linux, Windows and macOS.">
      <condition><resourcecount count="0"><fileset dir="${dist}"/></resourcecount></condition>
    </fail>
  </target>

  <target name="runtime">
    <!-- Links are removed, never followed. -->
    <delete includeemptydirs="true" removeNotFollowedSymlinks="true">
      <fileset dir="${work}" followsymlinks="false" defaultexcludes="false" erroronmissingdir="false"/>
    </delete>
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <copy file="${jar}" todir="${work}/input"/>
    <run executable="${jdk.bin}/jdeps" outputproperty="modules.referenced">
      <arg line="--multi-release ${java.specification.version} --ignore-missing-deps --print-module-deps"/>
      <arg file="${jar}"/>
    </run>
    <!-- These are found by name while running, so jdeps cannot see them. -->
    <property name="modules.looked-up" value="jdk.charsets,jdk.localedata,jdk.accessibility,java.naming,java.management"/>
    <!-- Not compressed: that would slow every start, and the package is compressed anyway. -->
    <run executable="${jdk.bin}/jlink">
      <arg line="--add-modules ${modules.referenced},${modules.looked-up} --include-locales en"/>
      <arg line="--strip-debug --no-header-files --no-man-pages"/>
      <arg value="--output"/><arg file="${work}/runtime"/>
    </run>
    <!-- jlink leaves out the archive of shared classes. This one holds only the JDK's, so it survives being moved. -->
    <run executable="${work}/runtime/bin/java"><arg value="-Xshare:dump"/></run>
  </target>

  <!-- Without jpackage, whose launcher searches dpkg's database at every start and whose .deb needs a desktop to install. -->
  <target name="linux" depends="runtime" if="on.linux">
    <property name="root" location="${work}/deb"/>
    <property name="image" location="${root}/opt/hhda-workbench"/>
    <copy file="${jar}" todir="${image}/lib"/>
    <copy file="linux/hhda" todir="${image}/bin"/>
    <run executable="cp"><arg value="-a"/><arg file="${work}/runtime"/><arg file="${image}"/></run>
    <copy file="linux/hhda-workbench.desktop" todir="${root}/usr/share/applications"/>
    <copy file="icon/hhda.svg" tofile="${root}/usr/share/icons/hicolor/scalable/apps/hhda-workbench.svg"/>
    <copy file="../app/src/main/resources/hhda/ui/icon-128.png"
          tofile="${root}/usr/share/icons/hicolor/128x128/apps/hhda-workbench.png"/>
    <mkdir dir="${root}/usr/bin"/>
    <symlink link="${root}/usr/bin/hhda" resource="/opt/hhda-workbench/bin/hhda"/>

    <!-- What postinst archives: all that making the demo loads and, since there may be no display here, the window by name. -->
    <run executable="${work}/runtime/bin/java" dir="${work}">
      <arg line="-XX:DumpLoadedClassList=loaded.txt -Dhhda.home=. -jar input/hhda.jar -w training demo"/>
    </run>
    <pathconvert property="window.classes" pathsep="${line.separator}" dirsep="/">
      <zipfileset src="${jar}" includes="hhda/**/*.class javafx/**/*.class com/sun/javafx/**/*.class com/sun/prism/**/*.class"/>
      <regexpmapper from=".*:(.*)\.class" to="\1"/>
    </pathconvert>
    <concat destfile="${image}/lib/classes.txt">
      <file file="${work}/loaded.txt"/>
      <string value="${window.classes}${line.separator}"/>
    </concat>

    <run executable="dpkg" outputproperty="deb.arch"><arg value="--print-architecture"/></run>
    <run executable="du" dir="${root}" outputproperty="deb.kilobytes">
      <arg line="-sk ."/>
      <redirector><outputfilterchain><deletecharacters chars="\t."/></outputfilterchain></redirector>
    </run>
    <copy file="linux/control" todir="${root}/DEBIAN"><filterchain><expandproperties/></filterchain></copy>
    <copy todir="${root}/DEBIAN"><fileset dir="linux" includes="postinst prerm"/></copy>
    <chmod perm="755" dir="${root}" includes="DEBIAN/p* opt/*/bin/hhda" failonerror="true"/>
    <!-- Whatever the builder's umask, every user must be able to run it. -->
    <run executable="chmod"><arg line="-R u+w,go=rX"/><arg file="${root}"/></run>

    <run executable="tar" dir="${root}/opt">
      <arg line="--owner=0 --group=0 -czf"/>
      <arg file="${dist}/hhda-workbench-${version}-linux-${arch}.tar.gz"/>
      <arg value="hhda-workbench"/>
    </run>
    <!-- xz, since older Debians cannot read Ubuntu's default. A low level, since a third is a jar already compressed. -->
    <run executable="dpkg-deb">
      <arg line="--root-owner-group -Zxz -z2 --build"/>
      <arg file="${root}"/>
      <arg file="${dist}/hhda-workbench_${version}_${deb.arch}.deb"/>
    </run>
  </target>

  <macrodef name="sign-for-windows">
    <attribute name="file"/>
    <sequential>
      <!-- jpackage leaves its launchers read-only. -->
      <setpermissions mode="755" nonPosixMode="tryDosOrFail"><file file="@{file}"/></setpermissions>
      <run executable="signtool">
        <arg line="sign /fd SHA256 /sha1 ${windows.certificate}"/>
        <arg line="/td SHA256 /tr ${windows.timestamp}" if:set="windows.timestamp"/>
        <arg value="/d"/><arg value="${title}"/>
        <arg file="@{file}"/>
      </run>
    </sequential>
  </macrodef>

  <target name="windows" depends="runtime" if="on.windows">
    <property name="image" location="${work}/image/${title}"/>
    <property name="stem" location="${dist}/hhda-workbench-${version}-windows-${arch}"/>
    <app-image version="${version}" icon="icon/hhda.ico"/>
    <!-- JDK 17 ignores win-menu=false, and would give every launcher listed here a shortcut. -->
    <replace file="${image}/app/.jpackage.xml" token="&lt;add-launcher&gt;hhda&lt;/add-launcher&gt;" value=""/>
    <sequential if:set="windows.certificate">
      <sign-for-windows file="${image}/${title}.exe"/>
      <sign-for-windows file="${image}/hhda.exe"/>
    </sequential>
    <zip destfile="${stem}.zip" basedir="${work}/image"/>

    <run executable="${jdk.bin}/jpackage">
      <arg line="--type msi --app-version ${version} --win-per-user-install --win-menu"/>
      <arg value="--name"/><arg value="${title}"/>
      <arg value="--vendor"/><arg value="${title}"/>
      <arg value="--win-menu-group"/><arg value="${title}"/>
      <arg value="--icon"/><arg file="icon/hhda.ico"/>
      <arg value="--app-image"/><arg file="${image}"/>
      <arg value="--dest"/><arg file="${work}"/>
      <!-- Uninstalling empties this folder. So it cannot be chosen, and is not the default, which holds the user's settings. -->
      <arg value="--install-dir"/><arg value="Programs\${title}"/>
      <!-- Never change it: it is how a new version finds the one that it replaces. -->
      <arg line="--win-upgrade-uuid 5f3c4cd8-3d11-4de6-9658-7a6acdc40b60"/>
    </run>
    <move file="${work}/${title}-${version}.msi" tofile="${stem}.msi"/>
    <sign-for-windows file="${stem}.msi" if:set="windows.certificate"/>
  </target>

  <!-- Apple's notary looks inside the jar, where JavaFX and SQLite keep their libraries. -->
  <target name="sign-libraries" depends="runtime" if="macos.identity">
    <unzip src="${jar}" dest="${work}/libraries"><patternset includes="**/*.dylib"/></unzip>
    <apply executable="codesign" failonerror="true">
      <arg line="--force --timestamp --options runtime --sign"/>
      <arg value="Developer ID Application: ${macos.identity}"/>
      <fileset dir="${work}/libraries"/>
    </apply>
    <run executable="${jdk.bin}/jar">
      <arg value="-uf"/><arg file="${work}/input/hhda.jar"/>
      <arg value="-C"/><arg file="${work}/libraries"/><arg value="."/>
    </run>
  </target>

  <target name="macos" depends="runtime, sign-libraries" if="on.macos">
    <property name="stem" location="${dist}/hhda-workbench-${version}-macos-${arch}"/>
    <!-- jpackage refuses a version that starts with 0, so the true one goes in by our own Info.plist. -->
    <copy file="macos/Info.plist" todir="${work}/resources"><filterchain><expandproperties/></filterchain></copy>
    <app-image version="1" icon="icon/hhda.icns">
      <arg line="--mac-package-identifier hhda.workbench"/>
      <arg value="--resource-dir"/><arg file="${work}/resources"/>
      <arg line="--mac-sign --mac-signing-key-user-name" if:set="macos.identity"/>
      <arg value="${macos.identity}" if:set="macos.identity"/>
    </app-image>
    <run executable="tar" dir="${work}/image">
      <arg value="-czf"/><arg file="${stem}.tar.gz"/><arg value="${title}.app"/>
    </run>

    <symlink link="${work}/image/Applications" resource="/Applications"/>
    <run executable="hdiutil" failonerror="false" resultproperty="hdiutil.status">
      <arg line="create -format UDZO -fs HFS+"/>
      <arg value="-volname"/><arg value="${title}"/>
      <arg value="-srcfolder"/><arg file="${work}/image"/>
      <arg file="${stem}.dmg"/>
    </run>
    <!-- Removed even after a failure, or clearing this folder might follow it into /Applications. -->
    <symlink action="delete" link="${work}/image/Applications"/>
    <fail message="hdiutil could not make the disk image.">
      <condition><isfailure code="${hdiutil.status}"/></condition>
    </fail>
    <run executable="codesign" if:set="macos.identity">
      <arg line="--timestamp --sign"/><arg value="Developer ID Application: ${macos.identity}"/>
      <arg file="${stem}.dmg"/>
    </run>
    <sequential if:set="macos.notary">
      <run executable="xcrun">
        <arg line="notarytool submit --wait --keychain-profile"/><arg value="${macos.notary}"/>
        <arg file="${stem}.dmg"/>
      </run>
      <run executable="xcrun"><arg line="stapler staple"/><arg file="${stem}.dmg"/></run>
    </sequential>
  </target>
</project>
