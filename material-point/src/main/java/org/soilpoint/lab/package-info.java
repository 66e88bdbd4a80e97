/** What a laboratory report derives from the rows of a test. Units are SI, and angles degrees. */
package org.soilpoint.lab;
