/** Reading and writing text files: encodings, units, TOML tables and delimited text. */
package org.soilpoint.point.text;
