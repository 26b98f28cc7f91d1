<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs the application's jar with a Java runtime, for the system that this runs on. On Linux, given windows.jdk, it packs
  for Windows instead, and runs that JDK's tools under Wine. See docs/installing.md.
-->
<project name="installer" default="all" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="built.jar" location="../app/target/hhda.jar"/>
  <property name="work" location="target/work"/>
  <property name="dist" location="target/dist"/>
  <property name="jar" location="${work}/input/hhda.jar"/>
  <property name="notices" location="${work}/THIRD-PARTY-NOTICES.txt"/>
  <property name="title" value="HHDA Workbench"/>
  <property name="deb.maintainer" value="HHDA Workbench"/>

  <condition property="under.wine"><isset property="windows.jdk"/></condition>
  <condition property="jdk" value="${windows.jdk}" else="${java.home}"><isset property="under.wine"/></condition>
  <condition property="for.windows"><or><os family="windows"/><isset property="under.wine"/></or></condition>
  <condition property="for.macos"><os family="mac"/></condition>
  <condition property="for.linux"><and><os name="Linux"/><not><isset property="under.wine"/></not></and></condition>
  <condition property="arch" value="x64" else="${os.arch}">
    <matches string="${os.arch}" pattern="^(amd64|x86_64)$"/>
  </condition>
  <!-- What makes one of this system's paths a path for that JDK. -->
  <condition property="drive" value="Z:" else=""><isset property="under.wine"/></condition>

  <presetdef name="run"><exec failonerror="true" logError="true"/></presetdef>

  <!-- Runs a program of the JDK that is being packed. -->
  <macrodef name="jdk-tool">
    <attribute name="path"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <run executable="@{path}" unless:set="under.wine"><arguments/></run>
      <run executable="wine" if:set="under.wine"><arg value="@{path}.exe"/><arguments/></run>
    </sequential>
  </macrodef>

  <macrodef name="app-image">
    <attribute name="version"/>
    <attribute name="icon"/>
    <element name="options" implicit="true" optional="true"/>
    <sequential>
      <jdk-tool path="${jdk}/bin/jpackage">
        <arg line="--type app-image --main-jar hhda.jar --app-version @{version}"/>
        <arg value="--name"/><arg value="${title}"/>
        <arg value="--vendor"/><arg value="${title}"/>
        <arg value="--description"/><arg value="${title}"/>
        <arg value="--icon"/><arg prefix="${drive}" file="@{icon}"/>
        <arg value="--input"/><arg prefix="${drive}" file="${work}/input"/>
        <arg value="--runtime-image"/><arg prefix="${drive}" file="${work}/runtime"/>
        <arg value="--dest"/><arg prefix="${drive}" file="${work}/image"/>
        <arg value="--add-launcher"/><arg prefix="hhda=${drive}" file="console.properties"/>
        <arg line="--java-options --enable-native-access=ALL-UNNAMED"/>
        <options/>
      </jdk-tool>
    </sequential>
  </macrodef>

  <target name="all" depends="linux, windows, macos">
    <fail message="Packages can be built only on Linux, Windows and macOS.">
      <condition><resourcecount count="0"><fileset dir="${dist}"/></resourcecount></condition>
    </fail>
  </target>

  <target name="jar">
    <!-- Links are removed, never followed. -->
    <delete includeemptydirs="true" removeNotFollowedSymlinks="true">
      <fileset dir="${work}" followsymlinks="false" defaultexcludes="false" erroronmissingdir="false"/>
    </delete>
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <mkdir dir="${work}/input"/>
    <copy file="${built.jar}" tofile="${jar}" unless:set="under.wine"/>
    <!-- The jar was built with Linux's JavaFX, which gives way to Windows's. -->
    <zip destfile="${jar}" duplicate="fail" if:set="under.wine">
      <zipfileset src="${built.jar}">
        <exclude name="javafx*/**"/>
        <exclude name="com/sun/"/>
        <exclude name="**/*.so"/>
        <exclude name="**/*.dylib"/>
      </zipfileset>
      <zipfileset src="${org.openjfx:javafx-base:jar:win}" excludes="META-INF/** module-info.class"/>
      <zipfileset src="${org.openjfx:javafx-graphics:jar:win}" excludes="META-INF/** module-info.class"/>
      <zipfileset src="${org.openjfx:javafx-controls:jar:win}" excludes="META-INF/** module-info.class"/>
    </zip>
    <copy tofile="${notices}"><zipentry zipfile="${jar}" name="META-INF/THIRD-PARTY-NOTICES.txt"/></copy>
  </target>

  <target name="runtime" depends="jar">
    <run executable="${java.home}/bin/jdeps" outputproperty="modules.referenced">
      <arg line="--multi-release ${java.specification.version} --ignore-missing-deps --print-module-deps"/>
      <arg file="${jar}"/>
    </run>
    <!-- These are found by name while running, so jdeps cannot see them. -->
    <property name="modules.looked-up" value="jdk.charsets,jdk.localedata,jdk.accessibility,java.naming,java.management"/>
    <!-- Not compressed: that would slow every start, and the package is compressed anyway. -->
    <jdk-tool path="${jdk}/bin/jlink">
      <arg line="--add-modules ${modules.referenced},${modules.looked-up} --include-locales en"/>
      <arg line="--strip-debug --no-header-files --no-man-pages"/>
      <arg value="--output"/><arg prefix="${drive}" file="${work}/runtime"/>
    </jdk-tool>
    <!-- jlink leaves out the archive of shared classes. This one holds only the JDK's, so it survives being moved. -->
    <jdk-tool path="${work}/runtime/bin/java"><arg value="-Xshare:dump"/></jdk-tool>
  </target>

  <!-- Without jpackage, whose launcher searches dpkg's database at every start and whose .deb needs a desktop to install. -->
  <target name="linux" depends="runtime" if="for.linux">
    <property name="root" location="${work}/deb"/>
    <property name="image" location="${root}/opt/hhda-workbench"/>
    <copy file="${jar}" todir="${image}/lib"/>
    <copy file="${notices}" todir="${image}"/>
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

  <!-- JavaFX and SQLite keep their libraries in the jar. Apple's notary looks there, and Windows checks them once unpacked. -->
  <macrodef name="sign-in-jar">
    <attribute name="includes"/>
    <element name="signing" implicit="true"/>
    <sequential>
      <unzip src="${jar}" dest="${work}/libraries"><patternset includes="@{includes}"/></unzip>
      <signing/>
      <run executable="${java.home}/bin/jar">
        <arg value="-uf"/><arg file="${jar}"/>
        <arg value="-C"/><arg file="${work}/libraries"/><arg value="."/>
      </run>
    </sequential>
  </macrodef>

  <macrodef name="sign-for-windows">
    <attribute name="dir"/>
    <sequential>
      <fileset id="signable" dir="@{dir}" includes="**/*.exe **/*.dll *.msi"/>
      <!-- jpackage leaves its launchers read-only. -->
      <setpermissions mode="755" nonPosixMode="tryDosOrFail"><fileset refid="signable"/></setpermissions>
      <apply executable="${basedir}/windows/sign.sh" failonerror="true" if:set="under.wine">
        <srcfile/>
        <arg line="${windows.key}"/>
        <arg line="-ts ${windows.timestamp}" if:set="windows.timestamp"/>
        <fileset refid="signable"/>
      </apply>
      <apply executable="signtool" failonerror="true" unless:set="under.wine">
        <arg line="sign /as /fd SHA256 /sha1 ${windows.certificate}"/>
        <arg line="/td SHA256 /tr ${windows.timestamp}" if:set="windows.timestamp"/>
        <arg value="/d"/><arg value="${title}"/>
        <fileset refid="signable"/>
      </apply>
    </sequential>
  </macrodef>

  <target name="windows" depends="runtime" if="for.windows">
    <property name="image" location="${work}/image/${title}"/>
    <property name="stem" location="${dist}/hhda-workbench-${version}-windows-${arch}"/>
    <fail message="windows.certificate is for a build on Windows. On Linux, name the key in windows.key." if:set="under.wine"
          if="windows.certificate"/>
    <fail message="windows.key is for a build on Linux. On Windows, name the certificate in windows.certificate." unless:set="under.wine"
          if="windows.key"/>
    <condition property="signed"><or><isset property="windows.key"/><isset property="windows.certificate"/></or></condition>

    <sign-in-jar includes="**/*.dll" if:set="signed"><sign-for-windows dir="${work}/libraries"/></sign-in-jar>
    <app-image version="${version}" icon="icon/hhda.ico"/>
    <copy file="${notices}" todir="${image}"/>
    <sign-for-windows dir="${image}" if:set="signed"/>
    <zip destfile="${stem}.zip" basedir="${work}/image"/>

    <echo level="warning" message="The .msi is built on Linux, by .ci/windows packages." unless:set="under.wine"/>
    <sequential if:set="under.wine">
      <run executable="${basedir}/windows/msi.sh"><arg file="${image}"/><arg value="${version}"/><arg file="${stem}.msi"/></run>
      <sign-for-windows dir="${dist}" if:set="signed"/>

      <!-- What the smoke test upgrades from: one file that must be replaced, and one that must go. -->
      <echo file="${work}/earlier/app/hhda.jar" message="Replaced"/>
      <echo file="${work}/earlier/app/dropped.txt" message="Dropped"/>
      <mkdir dir="target/earlier"/>
      <run executable="${basedir}/windows/msi.sh">
        <arg file="${work}/earlier"/><arg value="0.0.1"/><arg file="target/earlier/earlier.msi"/>
      </run>
    </sequential>
  </target>

  <target name="macos" depends="runtime" if="for.macos">
    <property name="stem" location="${dist}/hhda-workbench-${version}-macos-${arch}"/>
    <sign-in-jar includes="**/*.dylib **/*.jnilib" if:set="macos.identity">
      <apply executable="codesign" failonerror="true">
        <arg line="--force --timestamp --options runtime --sign"/>
        <arg value="Developer ID Application: ${macos.identity}"/>
        <fileset dir="${work}/libraries"/>
      </apply>
    </sign-in-jar>
    <!-- It goes in beside the jar, since nothing may be added once jpackage has signed the application. -->
    <copy file="${notices}" todir="${work}/input"/>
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
