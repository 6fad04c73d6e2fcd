' Opens workbooks, types into their named cells and writes down what they then hold.
' Each line of the job is a command and its arguments, with tabs between.
Sub Main
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden"
  hidden(0).Value = True
  Dim saving(0) As New com.sun.star.beans.PropertyValue
  saving(0).Name = "FilterName"
  saving(0).Value = "calc_pdf_Export"
  files = createUnoService("com.sun.star.ucb.SimpleFileAccess")
  job = createUnoService("com.sun.star.io.TextInputStream")
  job.setInputStream(files.openFileRead(Environ("TYPIST_JOB")))
  answers = createUnoService("com.sun.star.io.TextOutputStream")
  answers.setOutputStream(files.openFileWrite(Environ("TYPIST_ANSWERS")))
  On Error GoTo Failed
  Do While Not job.isEOF()
    words = Split(job.readLine() & Chr(9), Chr(9))
    Select Case words(0)
    Case "open"
      book = StarDesktop.loadComponentFromURL(words(1), "_blank", 0, hidden())
    Case "number"
      Named(book, words(1)).setValue(Val(words(2)))
    Case "text"
      Named(book, words(1)).setString(words(2))
    Case "blank"
      Named(book, words(1)).clearContents(1 + 2 + 4 + 16)
    Case "insert"
      book.Sheets.getByName(words(1)).Rows.insertByIndex(Val(words(2)) - 1, 1)
    Case "delete"
      book.Sheets.getByName(words(1)).Rows.removeByIndex(Val(words(2)) - 1, 1)
    Case "column"
      answers.writeString(Held(book.NamedRanges.getByName(words(1)).getReferredCells()))
    Case "held"
      answers.writeString(Held(book.Sheets.getByName(words(1)).getCellRangeByName(words(2))))
    Case "print"
      book.storeToURL(words(1), saving())
    Case "close"
      book.close(True)
    End Select
  Loop
  GoTo Finished
Failed:
  answers.writeString("failed at " & Join(words, " ") & ": " & Error() & Chr(10))
Finished:
  answers.closeOutput()
  StarDesktop.terminate()
End Sub

' A name, or a name and a number of lines below its first cell.
Function Named(book, word)
  parts = Split(word & " 0", " ")
  area = book.NamedRanges.getByName(parts(0)).getReferredCells().RangeAddress
  sheet = book.Sheets.getByIndex(area.Sheet)
  Named = sheet.getCellByPosition(area.StartColumn, area.StartRow + Val(parts(1)))
End Function

' A number follows "n" and a text "t". An error is "e".
Function Held(column)
  cells = column.getDataArray()
  Dim texts(UBound(cells)) As String
  For i = 0 To UBound(cells)
    content = cells(i)(0)
    Select Case VarType(content)
    Case 5
      texts(i) = "n" & Digits(content)
    Case 8
      texts(i) = "t" & Replace(content, Chr(10), " ")
    Case Else
      texts(i) = "e"
    End Select
  Next
  Held = Join(texts, Chr(9)) & Chr(10)
End Function

' Str alone keeps too few digits of a small number.
Function Digits(number)
  Digits = Str(number)
  If number <> 0 And Abs(number) < 1 Then
    places = -Int(Log(Abs(number)) / Log(10))
    Digits = Str(number * 10 ^ places) & "e-" & places
  End If
End Function
