<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.desirepath.DesirePath</id>
  <name>Desire Path</name>
  <summary>Find the links a website is missing</summary>
  <!-- AppStream demands a permissive licence, which covers this file alone. -->
  <metadata_license>CC0-1.0</metadata_license>
  <!-- Of the built programs: see installer/copyright. -->
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Desire Path finds the links that a blog, shop, manual or wiki is missing: words that name
      another page, pages that belong together, and places where visitors went the long way.
    </p>
    <p>
      You accept or reject each suggestion, and it makes the accepted links in a folder, WordPress
      or MediaWiki, or hands them over as a report or CSV. It uses the network only when you ask.
    </p>
    <ul>
      <li>Pages from HTML, Markdown, a live site, a WordPress export or a MediaWiki dump</li>
      <li>Traffic, if you have any, from server logs, analytics exports or a navigation game</li>
      <li>A command line for scripts and servers</li>
    </ul>
  </description>
  <launchable type="desktop-id">desirepath.desktop</launchable>
  <provides>
    <binary>desirepath</binary>
    <binary>desirepath-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
